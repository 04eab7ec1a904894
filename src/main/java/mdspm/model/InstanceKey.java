package mdspm.model;

import java.io.Serializable;

/** A problem under one stop rule. The runs on one instance are compared with each other. */
public record InstanceKey(String problemId, StopRule stop) implements Serializable {}
