package org.hexmorph.app;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What users' programs can rely on, a line each: the library's signatures, commands and flags. */
final class Surface {
  private Surface() {}

  /** Prints the lines, to pin a release. */
  public static void main(String[] args) {
    lines().forEach(System.out::println);
  }

  static NavigableSet<String> lines() {
    NavigableSet<String> lines = new TreeSet<>();
    new ClassFileImporter()
        .importPackages("org.hexmorph.engine", "org.hexmorph.search").stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .map(type -> type.reflect())
            .filter(Surface::isVisible)
            .flatMap(Surface::signatures)
            .map(line -> line.replaceAll("org\\.hexmorph\\.|java\\.(lang|util)\\.", ""))
            .forEach(lines::add);
    Main.commandLine("")
        .getSubcommands()
        .forEach(
            (name, command) -> {
              lines.add("hexmorph " + name);
              for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
                for (String flag : option.names()) {
                  lines.add("hexmorph " + name + " " + flag + " takes " + option.arity());
                }
              }
            });
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Arrays.stream(type.getInterfaces())
                .map(face -> type.getName() + " is " + face.getName()),
            Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(Executable::toGenericString),
            Arrays.stream(type.getFields()).map(Field::toGenericString))
        .flatMap(lines -> lines);
  }
}
