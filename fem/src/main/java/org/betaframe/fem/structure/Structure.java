package org.betaframe.fem.structure;

import java.util.List;

/** Nodes, and the members that join them by their indices. */
public record Structure(List<Node> nodes, List<Member> members) {}
