package example.spark;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The steps of the test that need Spark. Culprit's SparkIT writes the tables, submits this in local
 * mode, and compares what it leaves with the command line.
 */
public final class Rehearsal {
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private Rehearsal() {}

  /** Takes the schema of parcels.csv, and runs in the folder that holds the tables. */
  public static void main(String[] arguments) throws IOException {
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Dataset<Row> typed =
          spark.read().option("header", true).schema(arguments[0]).csv("parcels.csv");
      typed.repartition(3).write().parquet("parcels.parquet");

      Options parcels = Options.parse("parcel.causal", "parcels.parquet", "parcels");
      new WhyJob(parcels).run(Tables.open(spark, parcels));

      Options gaps =
          Options.parse("cooling.xml", "plant.csv", "gaps", "--blank", "?", "--partitions", "3");
      FilterFunction<Row> failing = Rehearsal::failsAtFirst;
      new WhyJob(gaps).run(Tables.open(spark, gaps).filter(failing));
      System.out.println("failed attempts: " + FAILURES);

      awkwardTables(spark);

      for (String output : new String[] {"plant", "parcels", "gaps", "pandas"}) {
        spark
            .read()
            .parquet(output + "/rows")
            .select("id", "reasons.*")
            .coalesce(1)
            .write()
            .json(output + "/json");
      }
    }
  }

  private static void awkwardTables(SparkSession spark) throws IOException {
    Options pandas = Options.parse("cooling.xml", "pandas.csv", "pandas", "--partitions", "2");
    Dataset<Row> table = Tables.open(spark, pandas);
    attempt(
        "broken", () -> new WhyJob(pandas).run(table.where("raise_error('on purpose') is null")));
    new WhyJob(pandas).run(table);

    for (String name : List.of("twice", "same", "swapped")) {
      Options options = Options.parse("cooling.xml", name + ".csv", name, "--missing", "0");
      attempt(name, () -> new WhyJob(options).run(Tables.open(spark, options)));
    }

    Options bytes = Options.parse("cooling.xml", "none", "bytes", "--missing", "0");
    new WhyJob(bytes)
        .run(spark.sql("select * from values (X'4137', X'31'), (X'00FF', X'30') as t(id, Valve)"));
    for (Row row : spark.read().parquet("bytes/rows").select("reasons.*").collectAsList()) {
      System.out.println("incident " + row.getAs("incident") + ", error " + row.getAs("error"));
    }
  }

  private static void attempt(String name, Callable<?> run) {
    try {
      run.call();
      System.out.println(name + " ran");
    } catch (Exception e) {
      System.out.println(name + " failed: " + e);
    }
  }

  /** Breaks off a task's first attempt, after it has counted some of its rows. */
  private static boolean failsAtFirst(Row row) throws IOException {
    if (TaskContext.get().attemptNumber() == 0 && row.<String>getAs("id").endsWith("77")) {
      FAILURES.incrementAndGet();
      throw new IOException("a failure on purpose");
    }
    return true;
  }
}
