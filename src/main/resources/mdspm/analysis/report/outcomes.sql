-- Messages that differ only in their numbers are one reason. Of those that ask for memory, the
-- largest stands for the rest.
SELECT status, suspect, warnings, cpu_model, app_version, least(timeout_seconds, cpu_limit_seconds) AS time_limit,
  count(*) AS runs,
  sum(cpu_seconds) AS cpu_seconds,
  sum(search_seconds) AS search_seconds,
  min(sample).message AS message,
  min(message) <> max(message) AS message_varies,
  min(sample).family AS family,
  min(sample).n AS n,
  min(sample).setting AS setting
FROM (
  SELECT *, struct(
    -try_cast(regexp_extract(message, '-memory ([0-9]+)g') AS BIGINT),
    message, family, n, setting) AS sample
  FROM runs
)
GROUP BY status, suspect, warnings, cpu_model, app_version, least(timeout_seconds, cpu_limit_seconds),
  regexp_replace(message, '-?[0-9][-+.,eE0-9]*', '#')
