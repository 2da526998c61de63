package org.meantime.analysis;

import java.util.List;
import java.util.Optional;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** The services that are installed. */
public interface Services {
  /** All services of a kind, in their order. */
  <T extends Service> List<T> all(Class<T> kind);

  /** The service with an id, if it is installed. */
  default <T extends Service> Optional<T> find(Class<T> kind, String id) {
    return all(kind).stream().filter(service -> service.id().equals(id)).findFirst();
  }

  /** The service with an id, or an {@link InputException} that lists the ids there are. */
  default <T extends Service> T get(Class<T> kind, String id) {
    return find(kind, id)
        .orElseThrow(() -> new InputException(Formats.quote(id) + " is not installed. Choose from "
            + String.join(", ", all(kind).stream().map(Service::id).toList())));
  }
}
