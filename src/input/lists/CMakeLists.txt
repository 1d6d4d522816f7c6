guardbar_add_part(lists PARTS numbers reader render text)
