#pragma once

// The functions of EGL, for macros to go through.
// clang-format off
#define RASTRUM_EGL_ENTRY_POINTS(X)                                                                \
    X(eglBindAPI) X(eglBindTexImage) X(eglChooseConfig) X(eglClientWaitSync)                       \
    X(eglClientWaitSyncKHR) X(eglCopyBuffers) X(eglCreateContext) X(eglCreateImage)                \
    X(eglCreatePbufferFromClientBuffer) X(eglCreatePbufferSurface) X(eglCreatePixmapSurface)       \
    X(eglCreatePlatformPixmapSurface) X(eglCreatePlatformPixmapSurfaceEXT)                         \
    X(eglCreatePlatformWindowSurface) X(eglCreatePlatformWindowSurfaceEXT) X(eglCreateSync)        \
    X(eglCreateSyncKHR) X(eglCreateWindowSurface) X(eglDestroyContext) X(eglDestroyImage)          \
    X(eglDestroySurface) X(eglDestroySync) X(eglDestroySyncKHR) X(eglGetConfigAttrib)              \
    X(eglGetConfigs) X(eglGetCurrentContext) X(eglGetCurrentDisplay) X(eglGetCurrentSurface)       \
    X(eglGetDisplay) X(eglGetError) X(eglGetPlatformDisplay) X(eglGetPlatformDisplayEXT)           \
    X(eglGetProcAddress) X(eglGetSyncAttrib) X(eglGetSyncAttribKHR) X(eglInitialize)               \
    X(eglMakeCurrent) X(eglQueryAPI) X(eglQueryContext) X(eglQueryString) X(eglQuerySurface)       \
    X(eglReleaseTexImage) X(eglReleaseThread) X(eglSurfaceAttrib) X(eglSwapBuffers)                \
    X(eglSwapInterval) X(eglTerminate) X(eglWaitClient) X(eglWaitGL) X(eglWaitNative)              \
    X(eglWaitSync) X(eglWaitSyncKHR) X(eglCreateImageKHR) X(eglDestroyImageKHR)
// clang-format on
