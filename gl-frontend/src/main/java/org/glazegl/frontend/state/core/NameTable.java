package org.glazegl.frontend.state.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of one kind of object. A name is free, reserved by glGen*, or has an object. Programs
 * may choose any 32-bit name, so this is a radix tree; looking up takes no lock.
 */
public final class NameTable<T extends GlObject> {
  private static final int LEAF_BITS = 10;
  private static final int BRANCH_BITS = 11;
  private static final int LEAF_MASK = (1 << LEAF_BITS) - 1;
  private static final int BRANCH_MASK = (1 << BRANCH_BITS) - 1;
  private static final Object RESERVED = new Object();

  private final Object[][][] root = new Object[1 << BRANCH_BITS][][];

  /** No name below this one is free. */
  private int firstFree = 1;

  /** The object with this name; null if the name is free or only reserved. */
  @SuppressWarnings("unchecked") // Only put stores anything but the marker.
  public @Nullable T get(int name) {
    Object entry = entry(name);
    return entry == RESERVED ? null : (T) entry;
  }

  /** Whether the name is reserved or has an object. */
  public boolean inUse(int name) {
    return entry(name) != null;
  }

  /** Reserves the lowest free name. */
  public int reserve() {
    return reserveRange(1);
  }

  /** Reserves {@code count} consecutive names and returns the first. */
  public synchronized int reserveRange(int count) {
    while (inUse(firstFree)) {
      firstFree++;
    }
    int first = firstFree;
    for (int name = first; name - first < count; name++) {
      if (inUse(name)) {
        first = name + 1;
      }
    }
    for (int i = 0; i < count; i++) {
      store(first + i, RESERVED);
    }
    return first;
  }

  /** Files an object under its name, taking over the creator's reference, and returns it. */
  public synchronized T put(T object) {
    T previous = get(object.name);
    store(object.name, object);
    if (previous != null) {
      previous.release();
    }
    return object;
  }

  /** Frees a name and drops the table's reference to its object. Unbind the object first. */
  public synchronized void delete(int name) {
    if (inUse(name)) {
      T object = get(name);
      store(name, null);
      if (Integer.compareUnsigned(name, firstFree) < 0) {
        firstFree = name;
      }
      if (object != null) {
        object.release();
      }
    }
  }

  /**
   * Frees {@code count} consecutive names, skipping quickly over stretches that were never used.
   */
  public synchronized void deleteRange(int first, int count) {
    long end = Math.min(Integer.toUnsignedLong(first) + count, 1L << 32);
    for (long name = Integer.toUnsignedLong(first); name < end; name++) {
      if (leaf((int) name) == null) {
        name |= LEAF_MASK;
      } else {
        delete((int) name);
      }
    }
  }

  /** Every object, in the order of their names. */
  public synchronized List<T> objects() {
    List<T> objects = new ArrayList<>();
    for (int high = 0; high < root.length; high++) {
      for (int middle = 0; root[high] != null && middle <= BRANCH_MASK; middle++) {
        for (int low = 0; root[high][middle] != null && low <= LEAF_MASK; low++) {
          T object = get((high << BRANCH_BITS | middle) << LEAF_BITS | low);
          if (object != null) {
            objects.add(object);
          }
        }
      }
    }
    return objects;
  }

  /** Deletes every object, when their context or share group ends. */
  public synchronized void clear() {
    for (T object : objects()) {
      delete(object.name);
    }
  }

  private Object @Nullable [] leaf(int name) {
    Object[][] branch = root[name >>> (LEAF_BITS + BRANCH_BITS)];
    return branch == null ? null : branch[(name >>> LEAF_BITS) & BRANCH_MASK];
  }

  private @Nullable Object entry(int name) {
    Object[] leaf = leaf(name);
    return leaf == null ? null : leaf[name & LEAF_MASK];
  }

  private void store(int name, @Nullable Object entry) {
    int high = name >>> (LEAF_BITS + BRANCH_BITS);
    int middle = (name >>> LEAF_BITS) & BRANCH_MASK;
    if (root[high] == null) {
      root[high] = new Object[1 << BRANCH_BITS][];
    }
    if (root[high][middle] == null) {
      root[high][middle] = new Object[1 << LEAF_BITS];
    }
    root[high][middle][name & LEAF_MASK] = entry;
  }
}
