package example.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.min_by;
import static org.apache.spark.sql.functions.monotonically_increasing_id;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.culprit.InvalidInputException;

/** Opens a table so that Spark neither guesses a value nor drops a row. */
final class Tables {
  /** The column with the text of a CSV line that has too few or too many cells, or else null. */
  static final String MALFORMED = "malformed_line";

  private static final String TITLE = "culprit.title";

  private Tables() {}

  /** The titles as the table has them. Unlike Spark's names, they may be empty or repeated. */
  static List<String> titles(Dataset<Row> table) {
    return Stream.of(table.schema().fields())
        .map(
            field ->
                field.metadata().contains(TITLE) ? field.metadata().getString(TITLE) : field.name())
        .toList();
  }

  static Dataset<Row> open(SparkSession spark, Options options) {
    boolean namedCsv = options.table().toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.\\w+)?/?");
    Dataset<Row> table =
        options.get("--format").map("csv"::equals).orElse(namedCsv)
            ? csv(spark, options)
            : spark.read().option("mergeSchema", true).parquet(options.table());
    return options.get("--partitions").map(Integer::valueOf).map(table::repartition).orElse(table);
  }

  /** Every cell stays text, so that an id such as 0012 survives and no decimal is rounded. */
  private static Dataset<Row> csv(SparkSession spark, Options options) {
    DataFrameReader reader =
        spark
            .read()
            .option("sep", options.get("--delimiter").orElse(","))
            .option("escape", "\"")
            .option("ignoreLeadingWhiteSpace", true)
            .option("ignoreTrailingWhiteSpace", true);
    StructType schema = new StructType();
    // Spark's names must differ by more than their case.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.add(MALFORMED);
    for (String title : header(reader.csv(options.table()), options.table())) {
      String name = title.isEmpty() ? "_c" + schema.size() : title;
      while (!taken.add(name)) {
        name += "_" + schema.size();
      }
      Metadata written = new MetadataBuilder().putString(TITLE, title).build();
      schema = schema.add(name, DataTypes.StringType, true, written);
    }
    return reader
        .schema(schema.add(MALFORMED, DataTypes.StringType))
        .option("header", true)
        .option("mode", "PERMISSIVE")
        .option("columnNameOfCorruptRecord", MALFORMED)
        .csv(options.table());
  }

  /**
   * The first line of the table's files, which must agree because cells are read by position.
   * Spark's own check of that fails on an empty or repeated title.
   */
  private static List<String> header(Dataset<Row> lines, String table) {
    if (lines.columns().length == 0) {
      throw new InvalidInputException(table + " is empty.", "Start it with a line of titles.");
    }
    List<Row> headers =
        lines.inputFiles().length == 1
            ? lines.select(array(col("*"))).takeAsList(1)
            : lines
                .where(col("_metadata.file_block_start").equalTo(0))
                .select(
                    array(col("*")).as("cells"),
                    col("_metadata.file_path").as("file"),
                    monotonically_increasing_id().as("line"))
                .groupBy("file")
                .agg(min_by(col("cells"), col("line")).as("titles"))
                .groupBy("titles")
                .agg(min("file"))
                .takeAsList(2);
    if (headers.size() > 1) {
      throw new InvalidInputException(
          "%s and %s have different titles."
              .formatted(headers.get(0).get(1), headers.get(1).get(1)),
          "Give every file the same titles in the same order.");
    }
    return headers.get(0).<String>getList(0).stream()
        .map(title -> Objects.toString(title, ""))
        .toList();
  }
}
