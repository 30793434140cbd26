package org.dyadictrig.cli;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/**
 * Runs a test on each line of a table. Cells are parted by " !" and have no quoting, since many of
 * them are CSV files. A tilde in a cell ends a line.
 */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ArgumentsSource(Rows.Provider.class)
@interface Rows {
  String value();

  final class Provider implements ArgumentsProvider {
    @Override
    public Stream<Arguments> provideArguments(ParameterDeclarations unused, ExtensionContext test) {
      String table = test.getRequiredTestMethod().getAnnotation(Rows.class).value();
      return table.lines().map(row -> Arguments.of(cells(row)));
    }

    private static Object[] cells(String row) {
      return Arrays.stream(row.split(" !", -1))
          .map(cell -> cell.strip().replace('~', '\n'))
          .toArray();
    }
  }
}
