CREATE TEMPORARY TABLE lines (price numeric(28,2) NOT NULL, quantity int NOT NULL, fee numeric, history numeric[] NOT NULL);
