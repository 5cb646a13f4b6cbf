package com.example;

import java.util.List;
import java.util.Map;

public interface OrderService {
  Order place(
      int quantity,
      Order order,
      List<Order> history,
      Map<String, Long> stock,
      String note,
      byte[] signature,
      double price,
      boolean gift);
}
