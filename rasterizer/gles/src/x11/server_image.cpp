#include "x11/server_image.hpp"

#include <sys/shm.h>

#include <bit>
#include <cstring>

namespace rastrum::egl {
namespace {

/// The top bits of an 8-bit channel, or with copies of them below, in the place of the mask.
unsigned long in_mask(std::uint8_t channel, unsigned long mask) {
    const unsigned long sixteen_bits = channel * 0x101UL;
    return sixteen_bits >> (16 - std::popcount(mask)) << std::countr_zero(mask);
}

}  // namespace

ServerImage::ServerImage(::Display* connection, const XWindowAttributes& window, glm::ivec2 size)
    : connection_(connection),
      image_(xlib().XCreateImage(connection, window.visual, window.depth, ZPixmap, 0, nullptr,
                                 size.x, size.y, 32, 0)) {
    if (!image_) throw std::bad_alloc{};
    const std::size_t bytes = std::size_t{1} * image_->bytes_per_line * size.y;
    if (share(bytes)) return;
    own_memory_.resize(bytes);
    image_->data = own_memory_.data();
}

ServerImage::~ServerImage() {
    if (!own_memory_.empty()) return;
    xlib().XShmDetach(connection_, &segment_);
    ::shmdt(segment_.shmaddr);
}

void ServerImage::set_row(int row, std::span<const Rgba8> pixels) {
    XImage& image = *image_;
    if (image.bits_per_pixel != 32 || image.byte_order != LSBFirst || image.red_mask != 0xFF0000 ||
        image.blue_mask != 0xFF) {
        for (int column = 0; const Rgba8& pixel : pixels) {
            XPutPixel(&image, column++, row,
                      in_mask(pixel.r, image.red_mask) | in_mask(pixel.g, image.green_mask) |
                          in_mask(pixel.b, image.blue_mask));
        }
        return;
    }
    // Red and blue change places, four pixels at a time.
    using Words = std::uint32_t __attribute__((vector_size(16)));
    char* const start = image.data + std::size_t{1} * row * image.bytes_per_line;
    const auto convert = [&](std::size_t column, std::size_t bytes) {
        Words words{};
        std::memcpy(&words, &pixels[column], bytes);
        words = (words & 0xFF00FF00) | (words >> 16 & 0xFF) | (words & 0xFF) << 16;
        std::memcpy(start + 4 * column, &words, bytes);
    };
    std::size_t column = 0;
    for (; column + 4 <= pixels.size(); column += 4) convert(column, sizeof(Words));
    for (; column < pixels.size(); ++column) convert(column, sizeof(Rgba8));
}

void ServerImage::put(Window window, GC context) {
    const auto [width, height] = std::pair{image_->width, image_->height};
    if (own_memory_.empty()) {
        xlib().XShmPutImage(connection_, window, context, image_.get(), 0, 0, 0, 0, width, height,
                            False);
    } else {
        xlib().XPutImage(connection_, window, context, image_.get(), 0, 0, 0, 0, width, height);
    }
}

bool ServerImage::share(std::size_t bytes) {
    if (xlib().XShmAttach == nullptr || !xlib().XShmQueryExtension(connection_)) return false;
    segment_.shmid = ::shmget(IPC_PRIVATE, bytes, IPC_CREAT | 0600);
    if (segment_.shmid < 0) return false;
    segment_.shmaddr = static_cast<char*>(::shmat(segment_.shmid, nullptr, 0));
    segment_.readOnly = True;
    ::shmctl(segment_.shmid, IPC_RMID, nullptr);  // it goes with its last user, even in a crash
    if (reinterpret_cast<std::intptr_t>(segment_.shmaddr) == -1) return false;
    if (!try_requests(connection_, [&] { xlib().XShmAttach(connection_, &segment_); })) {
        ::shmdt(segment_.shmaddr);
        return false;
    }
    image_->data = segment_.shmaddr;
    image_->obdata = reinterpret_cast<char*>(&segment_);
    return true;
}

}  // namespace rastrum::egl
