-- How many runs have different counts in two folders, and one of them. Where a time limit had a say,
-- the counts depend on the machine and are expected to differ.
SELECT count(*) OVER () AS runs, example, fewest_updates, most_updates
FROM (
  SELECT min(concat(setting, ' on ', family, ' n=', n)) AS example,
    min(updates) AS fewest_updates, max(updates) AS most_updates
  FROM attempts
  WHERE status <> 'timeout' AND NOT coalesce(search_cut_short, false)
  GROUP BY run_id
  HAVING min(updates) <> max(updates) OR min(iterations) <> max(iterations)
)
ORDER BY example
LIMIT 1
