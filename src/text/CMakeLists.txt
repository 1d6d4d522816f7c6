guardbar_add_part(text)
