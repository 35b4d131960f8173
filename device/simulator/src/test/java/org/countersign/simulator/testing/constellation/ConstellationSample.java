package org.countersign.simulator.testing.constellation;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.constellation.ConstellationChain;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.simulator.testing.Sample;

/** Constellation, for the behaviour suite. A transfer always fits one command, so only a message can be too large. */
public final class ConstellationSample {
    public static final String ADDRESS = "DAG79wQBhxT3VLT9Rzw3rZ8bs1D2r78oc2RZFCuZ";

    private ConstellationSample() {}

    public static Sample create() {
        Chain constellation = new ConstellationChain();
        Options raw = new Options(null, Values.NONE.with("raw", "true"));
        return new Sample(
                constellation,
                ADDRESS,
                () -> constellation.read(Input.of(transfer(1_250_000_000)), Options.NONE),
                () -> constellation.message("x".repeat(714).getBytes(US_ASCII), raw));
    }

    public static String transfer(long amount) {
        return """
                {"value":{"source":"%s","destination":"DAG0hEbe13gVVGXViMKZisVY8uycD65YN1P8ow4P","amount":%s,"fee":0,
                 "parent":{"hash":"94d025b88dd3c6a516c7d3c5df2db953ffa7d76304a622ebdbdf573bd124a0b4","ordinal":131},
                 "salt":"8799659707073628"},"proofs":[]}""".formatted(ADDRESS, amount);
    }
}
