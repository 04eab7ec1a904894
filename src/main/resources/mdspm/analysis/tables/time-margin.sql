-- Half the width of the 95% interval for the logarithm of that ratio. Runs that were timed in turn
-- met the same machine. Others also differ by its drift, part of which the probe shows.
sqrt(pow($a.timing_margin, 2) + pow($b.timing_margin, 2) + pow(
  CASE WHEN $a.timing_group = $b.timing_group THEN 0.04
    ELSE 0.15 + abs(ln($a.probe_seconds) - ln($b.probe_seconds)) END, 2))
