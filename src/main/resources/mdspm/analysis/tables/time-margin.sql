-- Half the width of the 95% interval for the logarithm of that ratio, with the drift of Drift.java.
(coalesce($a.timing_margin, 0) + coalesce($b.timing_margin, 0)) / 2 +
  CASE WHEN $a.timing_group = $b.timing_group THEN $inTurn
    ELSE coalesce($whenApart + abs(ln($a.probe_seconds) - ln($b.probe_seconds)), $once) END
