guardbar_add_part(numbers PARTS reader text)
