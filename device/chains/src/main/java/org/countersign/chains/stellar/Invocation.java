package org.countersign.chains.stellar;

import java.util.List;

/** An authorized call, with the calls that it may make in turn. */
record Invocation(HostFunction function, List<Invocation> nested) {
    static Invocation read(XdrReader in) {
        return new Invocation(
                HostFunction.readAuthorized(in), in.list("nested calls", XdrReader.UNBOUNDED, Invocation::read));
    }

    /** Adds the calls below this one, numbered after the prefix as the Ledger numbers them. */
    void showNested(Screens screens, String prefix) {
        for (int index = 0; index < nested.size(); index++) {
            String number = prefix + (index + 1);
            nested.get(index).function.show(screens.add("Nested Authorization", number));
            nested.get(index).showNested(screens, number + "-");
        }
    }

    /** Adds the whole tree, and returns the clause of its root. */
    String explain(Sheet sheet, String prefix) {
        String clause = function.explain(sheet);
        for (int index = 0; index < nested.size(); index++) {
            Invocation call = nested.get(index);
            String number = prefix + (index + 1);
            sheet.group("Nested call", number, () -> call.explainNested(sheet, number));
        }
        return clause;
    }

    /** The summary names only the root, so funds that move further down are called out. */
    private void explainNested(Sheet sheet, String number) {
        String clause = explain(sheet, number + "-");
        if (function instanceof HostFunction.Call call
                && TokenCall.of(call).isPresent()
                && KnownTokens.byContract(call.contract(), sheet.network()).isPresent()) {
            sheet.caution("nested-token-call", "A nested call lets the contract " + clause + ".");
        }
    }

    /** How many calls there are below this one. */
    int descendants() {
        int count = nested.size();
        for (Invocation call : nested) {
            count += call.descendants();
        }
        return count;
    }
}
