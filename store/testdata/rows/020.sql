INSERT INTO public_cards (change, record, opens, collection, pictured, checksum, card) VALUES (1, 1, 0, 0, 0, 7, x'00');
INSERT INTO public_documents (record, document) VALUES (1, '{"profile":"dri"}');
