package dev.breather.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every exported name is a promise. A line may be added to exported-names.txt, but once it is
 * released it must stay, and an interface that plugins implement may gain no abstract method.
 */
class ExportedNamesTest {
  private static Stream<String> names(Class<?> type) {
    Stream<Member> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Arrays::stream);
    return Stream.concat(
        Stream.of(type.toGenericString()),
        members
            .filter(
                member ->
                    !member.isSynthetic()
                        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .map(
                member ->
                    member instanceof Executable code
                        ? code.toGenericString()
                        : member.toString()));
  }

  @Test
  void exportedNamesAreExactlyThoseOnRecord() throws IOException {
    List<String> names =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.breather.api", "dev.breather.runner")
                .stream()
                .filter(
                    type ->
                        List.of(
                                "dev.breather.api",
                                "dev.breather.runner",
                                "dev.breather.runner.error")
                            .contains(type.getPackageName()))
                .<Class<?>>map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(ExportedNamesTest::names)
                .map(name -> name.replaceAll("(dev\\.breather|java)\\.([a-z]+\\.)+", ""))
                .sorted()
                .toList();
    Files.write(Path.of("target/exported-names.txt"), names);
    assertThat(names)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/exported-names.txt")));
  }
}
