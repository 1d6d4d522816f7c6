guardbar_add_part(stream)
