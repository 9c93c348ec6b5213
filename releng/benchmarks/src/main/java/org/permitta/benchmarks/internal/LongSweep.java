package org.permitta.benchmarks.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.osgi.framework.InvalidSyntaxException;
import org.permitta.core.SParameter;
import org.permitta.core.Spectrum;
import org.permitta.core.Sweep;
import org.permitta.core.Trace;
import org.permitta.core.analysis.Catalog;
import org.permitta.core.io.Source;
import org.permitta.core.io.SweepFiles;
import org.permitta.core.line.Fixture;
import org.permitta.core.line.Placement;
import org.permitta.core.method.ExtractionMethod;
import org.permitta.core.method.Problem;

/** Reading and inverting a long sweep. Each result is also written out once, to be held against the peer's. */
@State(Scope.Benchmark)
public class LongSweep {
    private static final Fixture COAX = Fixture.parse("coax");

    private final Path file = Path.of(System.getProperty("sweep.file"));
    private final Placement placement = new Placement(metres("length"), metres("offset1"), metres("offset2"));
    private SweepFiles files;
    private Sweep sweep;
    private ExtractionMethod nrw;
    private ExtractionMethod nonIterative;

    @Setup
    public void prepare(Product product) throws InvalidSyntaxException, IOException {
        files = product.service(SweepFiles.class);
        nrw = product.service(Catalog.class).get(ExtractionMethod.class, "nrw");
        nonIterative = product.service(Catalog.class).get(ExtractionMethod.class, "non-iterative");
        sweep = read();
        write("read", Stream.of(SParameter.values()).map(sweep::get).toList());
        Spectrum magnetic = nrw();
        write("nrw", List.of(magnetic.eps(), magnetic.mu()));
        write("nonIterative", List.of(nonIterative().eps()));
    }

    /** A source is loaded afresh, because the service remembers what it has read. */
    @Benchmark
    public Sweep read() {
        return files.read(Source.load(file));
    }

    @Benchmark
    public Spectrum nrw() {
        return solve(nrw);
    }

    @Benchmark
    public Spectrum nonIterative() {
        return solve(nonIterative);
    }

    /** A problem is made afresh, because it remembers its branch. */
    private Spectrum solve(ExtractionMethod method) {
        return method.extract(Problem.of(sweep, COAX, placement)).spectrum();
    }

    private static double metres(String name) {
        return Double.parseDouble(System.getProperty("sweep." + name));
    }

    private void write(String name, List<Trace> traces) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(traces.size() * sweep.size() * 2 * Double.BYTES);
        for (Trace trace : traces) {
            for (int i = 0; i < trace.size(); i++) {
                bytes.putDouble(trace.real(i)).putDouble(trace.imaginary(i));
            }
        }
        Files.write(Product.SCRATCH.resolve(name + ".complex"), bytes.array());
    }
}
