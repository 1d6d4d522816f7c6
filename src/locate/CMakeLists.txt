guardbar_add_part(locate)
