guardbar_add_part(support LIBRARIES ${CMAKE_DL_LIBS})
