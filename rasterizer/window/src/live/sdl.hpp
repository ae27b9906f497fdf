#pragma once

#define SDL_MAIN_HANDLED
#include <SDL.h>

namespace rastrum::window {

/// The address of a function of the SDL2 library, which is loaded on the first call and stays.
[[nodiscard]] void* sdl_address(const char* name);

template <class Pointer> [[nodiscard]] Pointer sdl_function(const char* name) {
    return reinterpret_cast<Pointer>(sdl_address(name));
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a member's name
#define RASTRUM_SDL_FUNCTION(name) \
    decltype(&SDL_##name) name = sdl_function<decltype(&SDL_##name)>("SDL_" #name)
// NOLINTEND(bugprone-macro-parentheses)

/// The part of SDL that the window uses: `sdl.Init` is SDL_Init. A missing library is NoDisplay.
struct Sdl {
    RASTRUM_SDL_FUNCTION(ConvertPixels);
    RASTRUM_SDL_FUNCTION(CreateRenderer);
    RASTRUM_SDL_FUNCTION(CreateTexture);
    RASTRUM_SDL_FUNCTION(CreateWindow);
    RASTRUM_SDL_FUNCTION(DestroyRenderer);
    RASTRUM_SDL_FUNCTION(DestroyTexture);
    RASTRUM_SDL_FUNCTION(GetClipboardText);
    RASTRUM_SDL_FUNCTION(GetCurrentVideoDriver);
    RASTRUM_SDL_FUNCTION(GetDisplayUsableBounds);
    RASTRUM_SDL_FUNCTION(GetError);
    RASTRUM_SDL_FUNCTION(GetRendererOutputSize);
    RASTRUM_SDL_FUNCTION(GetWindowSize);
    RASTRUM_SDL_FUNCTION(Init);
    RASTRUM_SDL_FUNCTION(LoadFunction);
    RASTRUM_SDL_FUNCTION(LoadObject);
    RASTRUM_SDL_FUNCTION(LockTexture);
    RASTRUM_SDL_FUNCTION(PollEvent);
    RASTRUM_SDL_FUNCTION(Quit);
    RASTRUM_SDL_FUNCTION(RenderCopy);
    RASTRUM_SDL_FUNCTION(RenderPresent);
    RASTRUM_SDL_FUNCTION(SetHint);
    RASTRUM_SDL_FUNCTION(SetWindowSize);
    RASTRUM_SDL_FUNCTION(SetWindowTitle);
    RASTRUM_SDL_FUNCTION(StartTextInput);
    RASTRUM_SDL_FUNCTION(StopTextInput);
    RASTRUM_SDL_FUNCTION(UnloadObject);
    RASTRUM_SDL_FUNCTION(UnlockTexture);
    // For static analyzers, SDL makes this name a macro.
    void (*free)(void*) = sdl_function<void (*)(void*)>("SDL_free");
};

#undef RASTRUM_SDL_FUNCTION

}  // namespace rastrum::window
