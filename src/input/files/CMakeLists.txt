guardbar_add_part(files PARTS documents images imaging platform reader text LIBRARIES OpenCV::core)
