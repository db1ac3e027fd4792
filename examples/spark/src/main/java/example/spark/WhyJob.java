package example.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Summary;
import org.culprit.explain.Explanation;
import org.culprit.report.Report;

/** Writes a table again with each row's reasons as a column, and the summary of all its rows. */
public final class WhyJob {
  private static final int MOST_QUOTED = 6;

  private final Question question;
  private final List<String> notes = new ArrayList<>();

  WhyJob(Options options) throws IOException {
    question = Question.of(options, this::warn);
  }

  /** Takes {@code MODEL TABLE OUTPUT} and options. */
  public static void main(String[] arguments) throws IOException {
    try {
      Options options = Options.parse(arguments);
      WhyJob job = new WhyJob(options);
      try (SparkSession spark = SparkSession.builder().appName("why").getOrCreate()) {
        job.run(Tables.open(spark, options)).forEach(one -> System.out.println(one.headline()));
      }
    } catch (Exception e) {
      // Spark does not declare its AnalysisException, which it throws for a missing table.
      if (!(e instanceof InvalidInputException || e instanceof AnalysisException)) {
        throw e;
      }
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    }
  }

  /** Fills the output folder, and returns the summary of each outcome that occurred. */
  List<Explanation> run(Dataset<Row> table) throws IOException {
    Path output = new Path(question.options().output());
    FileSystem files =
        output.getFileSystem(table.sparkSession().sparkContext().hadoopConfiguration());
    requireAbsent(files, output);
    // Kept on disk, so that the rows and the summary come from one pass of solving.
    Dataset<Row> results = explain(table).persist(StorageLevel.DISK_ONLY());
    try {
      // The long work comes first, so that a job that is killed during it leaves no folder.
      List<Explanation> answers = sumUp(results);
      Dataset<Row> rows =
          results.where(col("reasons").isNotNull()).select(col("row.*"), col("reasons"));
      quote(rows, col("reasons.error"));
      quote(rows, explode(col("reasons.warnings")));
      requireAbsent(files, output);
      save(files, output, rows, answers);
      return answers;
    } finally {
      results.unpersist();
    }
  }

  private static void requireAbsent(FileSystem files, Path output) throws IOException {
    if (files.exists(output)) {
      throw new InvalidInputException(output + " already exists.", "Name a new folder.");
    }
  }

  /** Writes the whole folder or none of it, since a part would block the next run. */
  private void save(FileSystem files, Path output, Dataset<Row> rows, List<Explanation> answers)
      throws IOException {
    Report page =
        Report.of(answers)
            .withSource("From " + new Path(question.options().table()).getName() + ".")
            .withNotes(notes);
    try {
      rows.write().parquet(new Path(output, "rows").toString());
      write(files, new Path(output, "summary.html"), page.html());
      write(
          files,
          new Path(output, "summary.jsonl"),
          answers.stream().map(answer -> answer.json() + "\n").collect(Collectors.joining()));
    } catch (Exception e) {
      files.delete(output, true);
      throw e;
    }
  }

  private Dataset<Row> explain(Dataset<Row> table) {
    // A local variable, so that the function does not take this job with it to the executors.
    Question asked = question;
    List<String> titles = Tables.titles(table);
    if (titles.stream().anyMatch("reasons"::equalsIgnoreCase)) {
      throw new InvalidInputException("the table has a column called reasons.", "Rename it.");
    }
    new Columns(asked.inquiry().model(), titles, asked.options()).notes().forEach(this::warn);
    asked.options().get("--among").ifPresent(among -> notes.add("Causes are among " + among + "."));
    MapPartitionsFunction<Row, Row> explain = rows -> new Partition(asked, titles, rows);
    return table.mapPartitions(explain, Encoders.row(Partition.schema(table.schema())));
  }

  private List<Explanation> sumUp(Dataset<Row> results) {
    Inquiry inquiry = question.inquiry();
    Inquiry.Log log = inquiry.log();
    for (byte[] part :
        results.select(explode(col("summaries"))).as(Encoders.BINARY()).collectAsList()) {
      log.add(Summary.fromBytes(inquiry.model(), part));
    }
    return log.occurred().stream().map(Explanation::of).toList();
  }

  /** Repeats the first few of the rows' messages, so that the page does not hide them. */
  private void quote(Dataset<Row> rows, Column message) {
    rows.select(col("reasons.incident"), message.as("message"))
        .where(col("message").isNotNull())
        .takeAsList(MOST_QUOTED)
        .forEach(row -> warn(row.getString(0) + ": " + row.getString(1)));
  }

  private void warn(String sentence) {
    System.err.println("warning: " + sentence);
    notes.add(sentence);
  }

  private static void write(FileSystem files, Path file, String text) throws IOException {
    try (OutputStream out = files.create(file, false)) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
