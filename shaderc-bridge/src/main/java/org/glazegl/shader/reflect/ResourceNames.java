package org.glazegl.shader.reflect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Looks resources up by the names that programs pass to GL. */
public final class ResourceNames {
  private static final int MAX_DIGITS = 9;

  private final List<? extends Resource> resources;
  private final Map<String, Integer> indices = new HashMap<>();

  public ResourceNames(List<? extends Resource> resources) {
    this.resources = resources;
    for (int i = 0; i < resources.size(); i++) {
      indices.putIfAbsent(resources.get(i).name(), i);
    }
  }

  /** The index of the resource with this name, in which a final "[0]" may be left out. */
  public int indexOf(String name) {
    Integer exact = indices.get(name);
    return exact != null ? exact : indices.getOrDefault(name + "[0]", Resource.NONE);
  }

  /** The index of the resource that is, or has as an element, what the name selects. */
  public int indexOfElement(String name) {
    int index = indexOf(name);
    int element = subscript(name);
    if (index != Resource.NONE || element == Resource.NONE) {
      return index;
    }
    index = indices.getOrDefault(name.substring(0, name.lastIndexOf('[')) + "[0]", Resource.NONE);
    return index != Resource.NONE && element < resources.get(index).size() ? index : Resource.NONE;
  }

  /** The location of a resource, or of one element of it. */
  public int locationOf(String name) {
    int index = indexOfElement(name);
    if (index == Resource.NONE || resources.get(index).location() == Resource.NONE) {
      return Resource.NONE;
    }
    Resource resource = resources.get(index);
    int element = indexOf(name) == index ? 0 : subscript(name);
    return resource.location()
        + element * (resource instanceof InterfaceVariable v ? v.locationStride() : 1);
  }

  /** The final subscript of a name: decimal, with no sign, space or leading zero. */
  public static int subscript(String name) {
    int open = name.lastIndexOf('[');
    int digits = name.length() - open - 2;
    if (open < 0
        || !name.endsWith("]")
        || digits < 1
        || digits > MAX_DIGITS
        || (digits > 1 && name.charAt(open + 1) == '0')) {
      return Resource.NONE;
    }
    int value = 0;
    for (int i = open + 1; i <= open + digits; i++) {
      int digit = name.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return Resource.NONE;
      }
      value = value * 10 + digit;
    }
    return value;
  }
}
