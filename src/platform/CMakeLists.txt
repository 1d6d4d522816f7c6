guardbar_add_part(platform LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
