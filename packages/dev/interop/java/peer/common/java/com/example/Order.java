package com.example;

import java.io.Serializable;

public class Order implements Serializable {
  private static final long serialVersionUID = 1L;

  public String item;
  public Order parent;
}
