#pragma once

// Khronos's declarations, which check the signature of every function that is defined here.
#define GL_GLEXT_PROTOTYPES
#include <GLES2/gl2.h>
#include <GLES2/gl2ext.h>
