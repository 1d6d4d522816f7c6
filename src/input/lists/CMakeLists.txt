guardbar_add_part(lists)
