package org.glazegl.frontend.command;

/**
 * One GL command. Its entry point is the public static method {@code name} of {@code className},
 * which has the C signature with pointers as {@code long} and finds the current context itself.
 *
 * @param id the number in its records
 * @param descriptor the entry point's JVM method descriptor
 * @param since the GL version that brought it, as 10 * major + minor; 0 if none did
 * @param extension the extension that has it, less {@code GL_}, where no version does
 * @param legacy whether the core profile removed it
 */
public record CommandInfo(
    int id,
    String name,
    String className,
    String descriptor,
    int since,
    String extension,
    boolean legacy) {}
