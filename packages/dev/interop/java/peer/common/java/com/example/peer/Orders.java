package com.example.peer;

import com.example.Order;
import com.example.OrderService;
import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Both ends of a call whose arguments use much of Hessian's grammar. */
final class Orders implements OrderService {
  private static final Logger log = LoggerFactory.getLogger(Orders.class);

  static Order placeSample(OrderService service) {
    Order tea = order("龙井 🍵", null);
    // The second mention of an object, or of its class, is written as a reference to the first.
    List<Order> history = new ArrayList<>(List.of(order("cup", tea), tea));
    Map<String, Long> stock = new HashMap<>(Map.of("北京", 5_000_000_000L));
    // Long enough to be written in chunks.
    String note = "长".repeat(40_000);
    return service.place(3, tea, history, stock, note, new byte[] {1, -2}, 12.25, true);
  }

  @Override
  public Order place(
      int quantity,
      Order order,
      List<Order> history,
      Map<String, Long> stock,
      String note,
      byte[] signature,
      double price,
      boolean gift) {
    boolean shared = history.get(1) == order;
    List<Object> seen =
        List.of(quantity, order, history, stock, note.length(), signature, price, gift, shared);
    log.info("placed {}", new Gson().toJson(seen));
    return order("receipt", order);
  }

  private static Order order(String item, Order parent) {
    Order order = new Order();
    order.item = item;
    order.parent = parent;
    return order;
  }
}
