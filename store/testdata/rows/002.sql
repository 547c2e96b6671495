INSERT INTO users (id, name, name_key, role, password_hash, disabled) VALUES
    (1, 'Nóra', 'nóra', 'admin', 'a hash', 0),
    (2, 'Seán', 'seán', 'cataloguer', '', 1);
INSERT INTO sign_ins (token_hash, user, expires) VALUES (x'01', 1, 9000);
INSERT INTO links (token_hash, user, expires) VALUES (x'02', 2, 9000);
