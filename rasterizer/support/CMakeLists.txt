rastrum_add_room(support NO_SHADERS FOLDERS src)
