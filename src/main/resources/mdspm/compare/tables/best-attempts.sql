-- One row for each run that was solved more than once. A lasting result beats a timeout. Where a time
-- limit cut the run or its search short, a longer limit beats a shorter one. Any of these beats an error
-- or a run that did not fit, and anything beats an outdated row. Between equals, the earlier folder's
-- row stays. Within a folder the last error stays, and the first result, so that times do not change
-- once they are in the tables.
SELECT *
FROM (
  SELECT *, row_number() OVER (
    PARTITION BY run_id
    ORDER BY
      CASE WHEN is_outdated THEN 1 ELSE 0 END,
      CASE WHEN is_unanswered THEN 3 WHEN status = 'timeout' THEN 2 WHEN search_cut_short THEN 1 ELSE 0 END,
      CASE WHEN status = 'timeout' OR search_cut_short THEN least(timeout_seconds, cpu_limit_seconds) END DESC,
      CASE WHEN status = 'timeout' OR search_cut_short THEN cpu_limit_seconds END DESC,
      folder,
      CASE WHEN is_unanswered THEN finished_at END DESC,
      finished_at,
      batch
  ) AS attempt
  FROM attempts
)
WHERE attempt = 1
