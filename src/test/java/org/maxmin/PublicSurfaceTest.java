package org.maxmin;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.maxmin.cli.Main;

/** What is public stays as it is, and nothing becomes public by accident. */
class PublicSurfaceTest {
  private static final Path LIST = Path.of("src/test/resources/public-surface.txt");

  /** Every object has these, whether or not it declares them. */
  private static final String IMPLIED =
      ".*\\.(toString\\(\\)|hashCode\\(\\)|equals\\(java.lang.Object\\))";

  private static final List<Class<?>> IMPLIED_PARENTS =
      List.of(Object.class, Record.class, Enum.class, Throwable.class, Exception.class);

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(type -> reachable(type) && !isInternal(type))
              .toList();

  private static final Set<String> SURFACE = surface();

  @Test
  void everythingListedIsStillThere() throws IOException {
    requireNone(
        Files.readAllLines(LIST),
        SURFACE,
        "Users rely on these, which are gone or changed. Bring them back, and add the new beside them");
  }

  @Test
  void everythingPublicIsListed() throws IOException {
    requireNone(
        SURFACE,
        Files.readAllLines(LIST),
        "These are newly public. Make them package-private or, if they are to work for ever, paste these lines into "
            + LIST
            + " and sort it");
  }

  @Test
  void theApiIsWhatTheDocsList() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));
    String table = page.substring(page.indexOf("| to | start from"), page.indexOf("## What stays"));
    assertThat(Pattern.compile("`(\\w+)`").matcher(table).results().map(name -> name.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            TYPES.stream()
                .filter(type -> type.getEnclosingClass() == null)
                .filter(type -> !type.isAnnotationPresent(Deprecated.class))
                .map(Class::getSimpleName)
                .toList());
  }

  @Test
  void noInternalTypeShowsInThePublicOnes() {
    assertThat(SURFACE).noneMatch(line -> line.contains("internal."));
  }

  private static void requireNone(Collection<String> lines, Collection<String> but, String advice) {
    List<String> strays = lines.stream().filter(line -> !but.contains(line)).toList();
    assertThat(strays).withFailMessage("%s:%n%s", advice, String.join("\n", strays)).isEmpty();
  }

  private static Set<String> surface() {
    Set<String> lines = new TreeSet<>();
    for (Class<?> type : TYPES) {
      declarations(type).stream()
          .filter(text -> !text.matches(IMPLIED))
          .forEach(text -> lines.add(line(type, text)));
    }
    return lines;
  }

  private static boolean isInternal(Class<?> type) {
    return type.getName().contains(".internal.");
  }

  private static boolean reachable(Class<?> type) {
    return type == null || (visible(type.getModifiers()) && reachable(type.getEnclosingClass()));
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> declarations(Class<?> type) {
    List<String> all = new ArrayList<>(List.of(type.toGenericString()));
    // Callers can name any ancestor, so a new one may come between.
    for (Class<?> child = type; child.getSuperclass() != null; child = child.getSuperclass()) {
      Class<?> parent = child.getSuperclass();
      if (reachable(parent) && !isInternal(parent) && !IMPLIED_PARENTS.contains(parent)) {
        all.add("extends " + child.getGenericSuperclass().getTypeName());
      }
    }
    for (Type implemented : type.getGenericInterfaces()) {
      all.add("implements " + implemented.getTypeName());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (visible(constructor.getModifiers())) {
        all.add(constructor.toGenericString());
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (visible(method.getModifiers()) && !method.isSynthetic()) {
        all.add(method.toGenericString());
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (visible(field.getModifiers())) {
        all.add(field.toGenericString());
      }
    }
    return all;
  }

  /** Leaves out what is the same on every line, and what callers cannot tell. */
  private static String line(Class<?> type, String declaration) {
    return (type.getName() + ": " + declaration.replace(type.getName() + ".", ""))
        .replaceAll("\\b(public |synchronized |org\\.maxmin\\.|java\\.lang\\.)", "");
  }
}
