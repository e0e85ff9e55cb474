package org.fkso.distance;

import org.fkso.distance.support.BoxTree;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Frame;
import org.fkso.distance.support.Vector3;
import org.fkso.model.BadInputException;
import org.fkso.model.Heap;

/** Clients and sites as points in space, with the clients in a tree and known by position. */
final class Layout {
  /** Squares of larger coordinates would overflow. */
  private static final double MAX_COORDINATE = 1e150;

  final Surface surface;
  final Points clients;
  final Points sites;
  final BoxTree tree;
  private final double[] clientsByPosition;
  private final Vector3[] sitePoints;

  Layout(Surface surface, Points clients, Points sites) {
    Heap.require(
        160.0 * clients.size() + 100.0 * sites.size(), "Indexing " + clients.size() + " clients");
    this.surface = surface;
    this.clients = clients;
    this.sites = sites;
    double[] clientSpace = inSpace(clients, "client");
    double[] siteSpace = inSpace(sites, "site");
    double[] flat;
    if (surface == Surface.ELLIPSOID) {
      Frame frame = Frame.around(clientSpace);
      clientSpace = frame.turn(clientSpace);
      siteSpace = frame.turn(siteSpace);
      flat = Frame.flatten(clientSpace);
    } else {
      flat = new double[2 * clients.size()];
      for (int client = 0; client < clients.size(); client++) {
        flat[2 * client] = clients.x(client);
        flat[2 * client + 1] = clients.y(client);
      }
    }
    tree = new BoxTree(flat, clientSpace, clientSpace);
    clientsByPosition = new double[clientSpace.length];
    for (int position = 0; position < clients.size(); position++) {
      Vector3.at(clientSpace, tree.item(position)).store(clientsByPosition, position);
    }
    sitePoints = new Vector3[sites.size()];
    for (int site = 0; site < sitePoints.length; site++) {
      sitePoints[site] = Vector3.at(siteSpace, site);
    }
  }

  private double[] inSpace(Points points, String kind) {
    double[] space = new double[3 * points.size()];
    boolean onEarth = surface == Surface.ELLIPSOID;
    for (int point = 0; point < points.size(); point++) {
      double x = points.x(point);
      double y = points.y(point);
      if (Math.abs(x) > MAX_COORDINATE || Math.abs(y) > (onEarth ? 90 : MAX_COORDINATE)) {
        throw new BadInputException(
            "The %s in row %s lies at (%s, %s), which is out of range. Correct its coordinates."
                .formatted(kind, point + 1, x, y));
      }
      (onEarth ? Earth.point(x, y) : new Vector3(x, y, 0)).store(space, point);
    }
    return space;
  }

  Vector3 site(int site) {
    return sitePoints[site];
  }

  /** The squared distance through space; see {@link Surface}. */
  double square(int position, Vector3 site) {
    double dx = clientsByPosition[3 * position] - site.x();
    double dy = clientsByPosition[3 * position + 1] - site.y();
    double dz = clientsByPosition[3 * position + 2] - site.z();
    return dx * dx + dy * dy + dz * dz;
  }

  double cost(int position, int site) {
    return surface.cost(clients, tree.item(position), sites, site);
  }
}
