package com.example.peer;

import java.io.File;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/**
 * A ZooKeeper with its client port alone, and its data in the working directory. It exits when its
 * standard input ends.
 */
public final class LoopbackZooKeeper {
  private static final int TICK_MS = 2000;
  private static final int MAX_CONNECTIONS = 100;

  private LoopbackZooKeeper() {}

  public static void main(String[] args) throws Exception {
    File data = new File("zookeeper");
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), Peer.PORT);
    ServerCnxnFactory.createFactory(address, MAX_CONNECTIONS)
        .startup(new ZooKeeperServer(data, data, TICK_MS));
    Peer.emit("ready", Peer.PORT);
    System.in.transferTo(OutputStream.nullOutputStream());
    Runtime.getRuntime().halt(0);
  }
}
