#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>

#include "rastrum/buffer.hpp"
#include "rastrum/framebuffer.hpp"
#include "rastrum/profile.hpp"
#include "rastrum/texture.hpp"

namespace rastrum {

enum class Backend {
    tiled,      ///< SIMD on all cores
    reference,  ///< one fragment at a time, to read and step through; the same bytes as tiled
    opengl      ///< OpenGL ES 3, to compare with
};

/// Makes resources and runs the draws on them. A device is a handle; copies share it, and its
/// resources keep it alive. One thread at a time may use a device and its resources.
class Device {
public:
    /// `threads` is for the tiled back end; 0 means one for each core.
    explicit Device(Backend backend = Backend::tiled, int threads = 0);

    [[nodiscard]] Backend backend() const;
    /// What draws: the SIMD target and the number of threads, or OpenGL's renderer.
    [[nodiscard]] std::string description() const;

    [[nodiscard]] Framebuffer framebuffer(int width, int height,
                                          const FramebufferOptions& options = {}) const;
    [[nodiscard]] Framebuffer framebuffer(const Attachments& attachments) const;

    template <BufferElement Element>
    [[nodiscard]] Buffer<Element> buffer(std::initializer_list<Element> elements) const {
        return buffer(std::span(elements.begin(), elements.size()));
    }
    /// From a std::vector, std::array or std::span.
    template <class Elements>
    requires BufferElement<typename Elements::value_type>
    [[nodiscard]] Buffer<typename Elements::value_type> buffer(const Elements& elements) const {
        return filled<Buffer<typename Elements::value_type>>(elements);
    }

    template <IndexType Index = std::uint32_t>
    [[nodiscard]] IndexBuffer indices(
        std::initializer_list<std::type_identity_t<Index>> values) const {
        return indices(std::span(values.begin(), values.size()));
    }
    template <class Indices>
    requires IndexType<typename Indices::value_type>
    [[nodiscard]] IndexBuffer indices(const Indices& values) const {
        return filled<IndexBuffer>(values);
    }

    /// Level 0 is zeros, or depth 1. Other levels exist once uploaded, generated or attached.
    [[nodiscard]] Texture texture(int width, int height, Format format = Format::rgba8) const;
    [[nodiscard]] Texture texture(const Image& picture, const TextureOptions& options = {}) const;

    [[nodiscard]] CubeTexture cube_texture(int size, Format format = Format::rgba8) const;
    /// The faces are in the order of CubeFace.
    [[nodiscard]] CubeTexture cube_texture(std::span<const Image, 6> faces,
                                           const TextureOptions& options = {}) const;

    /// Waits until every draw is in its framebuffer's memory. An exception from a deferred shader
    /// comes out here, or from the next call that has to wait; the device stays usable.
    void finish() const;

    /// Measures the draws between the two calls. Back ends other than tiled give zeros.
    void start_profile() const;
    [[nodiscard]] Profile stop_profile() const;

private:
    friend struct detail::Access;

    template <class Handle, class Elements> Handle filled(const Elements& elements) const {
        Handle handle;
        fill(handle, std::as_bytes(std::span(elements)), sizeof(typename Elements::value_type));
        return handle;
    }
    void fill(UntypedBuffer& buffer, std::span<const std::byte> bytes,
              std::size_t element_size) const;

    std::shared_ptr<detail::Renderer> renderer_;
};

}  // namespace rastrum
