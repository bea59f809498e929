-- name: Add :one
INSERT INTO lines (price, quantity, fee, history) VALUES ($1, $2, $3, $4) RETURNING *;

-- name: Totals :one
SELECT coalesce(sum(price * quantity), 0)::numeric AS total, round(avg(price), 2) AS average FROM lines;

-- name: Uncast :one
SELECT sum(price), avg(price), price * quantity AS product FROM lines GROUP BY product;
