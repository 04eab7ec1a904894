-- The time of run b over that of run a. Rows of format 1 have only cpu_seconds.
CASE WHEN $a.cpu_model = $b.cpu_model THEN coalesce(
  nullif($b.method_seconds, 0) / nullif($a.method_seconds, 0),
  nullif($b.cpu_seconds, 0) / nullif($a.cpu_seconds, 0)) END
