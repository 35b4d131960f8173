package org.countersign.app.online;

/** Hears why a job takes long, on the job's own thread. */
public interface NodeListener {
    NodeListener NONE = note -> {};

    /** A sentence for the user, such as that a rate limit is being waited out. */
    void note(String sentence);

    /** May throw, to stop a job whose user has gone offline meanwhile. */
    default void beforeRequest() {}
}
