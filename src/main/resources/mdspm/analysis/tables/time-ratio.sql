-- The time of run b over that of run a.
CASE WHEN $a.cpu_model = $b.cpu_model THEN @seconds-ratio($a, $b) END
