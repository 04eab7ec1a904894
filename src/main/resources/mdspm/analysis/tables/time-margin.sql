-- Half the width of the 95% interval for the logarithm of that ratio, as in Cost.java. Runs that were
-- timed in turn met the same machine. Others also differ by its drift, part of which the probe shows.
$a.timing_margin + $b.timing_margin +
  CASE WHEN $a.timing_group = $b.timing_group THEN 0.05
    ELSE 0.25 + abs(ln($a.probe_seconds) - ln($b.probe_seconds)) END
