-- Messages that differ only in their numbers are one reason. Of those that ask for memory, the
-- largest stands for the rest.
SELECT status, warnings, cpu_model, app_version, time_limit, reason,
  count(*) AS runs,
  coalesce(sum(cpu_seconds), 0) AS cpu_seconds,
  coalesce(sum(search_seconds), 0) AS search_seconds,
  min(message) <> max(message) AS message_varies,
  min(sample).message AS message,
  min(sample).problem_id AS problem_id,
  min(sample).family_json AS family_json,
  min(sample).n AS n,
  min(sample).setting_json AS setting_json
FROM (
  SELECT *,
    least(timeout_seconds, cpu_limit_seconds) AS time_limit,
    regexp_replace(message, '-?[0-9][-+.,eE0-9]*', '#') AS reason,
    struct(-try_cast(regexp_extract(message, '-memory ([0-9]+)g') AS BIGINT), message, family, n, setting,
      problem_id, family_json, setting_json) AS sample
  FROM counted
)
GROUP BY status, warnings, cpu_model, app_version, time_limit, reason
