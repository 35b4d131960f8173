package org.countersign.app.online.constellation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Siblings;
import org.countersign.app.online.Status;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;

/**
 * Finds out what became of a transfer. A node forgets one that leaves its queue, whether accepted or dropped, so only
 * the explorer proves an end.
 */
final class TransferLookUp {
    private final CoinServices services;
    private final JsonNode transfer;
    private final String sender;
    private final Reference ours;

    /** This transfer, then its parent, and so on back to the parent of its batch. */
    private final List<Reference> lineage = new ArrayList<>();

    TransferLookUp(CoinServices services, Signed signed, Values values) {
        this.services = services;
        transfer = valueOf(signed.text());
        sender = Json.text(transfer, "source");
        ours = new Reference(parentOf(transfer).ordinal() + 1, requireNonNull(signed.id()));
        lineage.add(ours);
        for (Optional<JsonNode> child = Optional.of(transfer); child.isPresent(); ) {
            Reference parent = parentOf(child.get());
            lineage.add(parent);
            child = Siblings.find(values, parent.hash()).map(TransferLookUp::valueOf);
        }
    }

    private static JsonNode valueOf(String signed) {
        return Json.parse(signed).path("value");
    }

    /** Unlike a node's answer, what a user signed may name a parent that cannot exist. */
    private static Reference parentOf(JsonNode value) {
        return new Reference(
                value.at("/parent/ordinal").asLong(), value.at("/parent/hash").asText());
    }

    Status status() {
        Optional<Explorer> explorer = services.explorer();
        if (explorer.isPresent() ? isKnownToWait() : services.isWaiting(ours.hash())) {
            return new Status(Status.Stage.PENDING, "Waiting in the node's queue.");
        }
        if (explorer.isEmpty()) {
            return new Status(
                    Status.Stage.UNTRACKED,
                    "It is not in the node's queue. Only the explorer can tell whether it was accepted, and that needs the metagraph id.");
        }
        return explorer.get().transfer(ours.hash()).map(this::confirmedAs).orElseGet(() -> byOrdinal(explorer.get()));
    }

    boolean isKnownToWait() {
        try {
            return services.isWaiting(ours.hash());
        } catch (NodeException unanswered) {
            return false;
        }
    }

    /** Whether the node has accepted some transfer at this one's ordinal. */
    boolean isOrdinalUsed() {
        return lastReference().filter(last -> last.ordinal() >= ours.ordinal()).isPresent();
    }

    /** Whether the node's last transfer of this sender is known to be one of this coin. */
    boolean isOnThisLedger() {
        Reference last = services.lastReference(sender);
        return lineage.contains(last)
                || services.explorer()
                        .flatMap(explorer -> explorer.transfer(last.hash()))
                        .isPresent();
    }

    /** The explorer may still settle the matter while the node is down. */
    private Optional<Reference> lastReference() {
        try {
            return Optional.of(services.lastReference(sender));
        } catch (NodeException unanswered) {
            return Optional.empty();
        }
    }

    private Status byOrdinal(Explorer explorer) {
        Optional<Reference> last = lastReference();
        if (last.filter(ours::equals).isPresent()) {
            return new Status(Status.Stage.PENDING, "The node has accepted it. The explorer does not show it yet.");
        }
        Status unseen = new Status(
                Status.Stage.UNSEEN, "It is not seen in the node's queue, nor yet in the explorer, which can lag.");
        if (last.filter(lineage::contains).isPresent()) {
            return unseen;
        }
        List<JsonNode> sent = new ArrayList<>(
                explorer.sentSince(sender, lineage.get(lineage.size() - 1).ordinal() + 1));
        if (sent.isEmpty()) {
            last.flatMap(reference -> explorer.transfer(reference.hash()))
                    .filter(record -> Answer.text(record, "source").equals(sender))
                    .ifPresent(sent::add);
        }
        return verdict(sent).orElse(unseen);
    }

    /** Every coin and network counts its own ordinals, so only a shared parent shows that another transfer is a rival. */
    private Optional<Status> verdict(List<JsonNode> sent) {
        Optional<JsonNode> inItsPlace = sent.stream()
                .filter(record -> Reference.of(record).ordinal() == ours.ordinal())
                .findFirst();
        Optional<Reference> rival = sent.stream()
                .filter(record -> lineage.indexOf(Reference.parentOf(record)) > 0)
                .map(Reference::of)
                .filter(reference -> !lineage.contains(reference))
                .findFirst();
        if (rival.isEmpty()) {
            return inItsPlace.map(record -> Reference.of(record).equals(ours)
                    ? confirmedAs(record)
                    : new Status(
                            Status.Stage.UNTRACKED,
                            "The explorer shows a transfer with another parent at its ordinal. Either this one is for"
                                    + " another token or network, or a transfer before it was replaced."));
        }
        return inItsPlace
                .filter(this::paysTheSame)
                .map(this::confirmedAs)
                .or(() -> rival.map(other -> Status.replaced(
                        other.ordinal() == ours.ordinal()
                                ? "Its parent was used by " + other.hash() + "."
                                : "It follows a transfer whose place was taken by " + other.hash() + ".")));
    }

    private boolean paysTheSame(JsonNode record) {
        return Answer.text(record, "destination").equals(Json.text(transfer, "destination"))
                && Answer.whole(record, "amount") == Answer.whole(transfer, "amount");
    }

    private Status confirmedAs(JsonNode record) {
        String id = Reference.hashIn(record);
        return new Status(
                Status.Stage.CONFIRMED,
                "Confirmed in snapshot " + Answer.whole(record, "snapshotOrdinal")
                        + (id.equals(ours.hash())
                                ? "."
                                : " as " + id + ", which makes the same payment in its place."));
    }
}
