#pragma once

namespace rastrum::detail {

// What the public handles point to; defined in the library's sources.
class Renderer;
struct BufferStorage;
struct RenderTarget;
struct TextureStorage;
struct VertexArray;

/// The library's one way to the private side of its handles.
struct Access;

}  // namespace rastrum::detail
