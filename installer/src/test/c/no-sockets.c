/* Preloaded into the product, this reports each attempt to reach a network address, and refuses it. Linux only.
 * Local sockets, such as the one to the X server, pass. */
#define _GNU_SOURCE
#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

static int refused(const struct sockaddr *address) {
    if (!address || (address->sa_family != AF_INET && address->sa_family != AF_INET6)) return 0;
    fputs("NETWORK USE\n", stderr);
    errno = ECONNREFUSED;
    return 1;
}

int connect(int socket, const struct sockaddr *address, socklen_t length) {
    return refused(address) ? -1 : syscall(SYS_connect, socket, address, length);
}

int bind(int socket, const struct sockaddr *address, socklen_t length) {
    return refused(address) ? -1 : syscall(SYS_bind, socket, address, length);
}

ssize_t sendto(int socket, const void *data, size_t size, int flags, const struct sockaddr *address, socklen_t length) {
    return refused(address) ? -1 : syscall(SYS_sendto, socket, data, size, flags, address, length);
}

int getaddrinfo(const char *name, const char *service, const struct addrinfo *hints, struct addrinfo **result) {
    fputs("NETWORK USE\n", stderr);
    return EAI_FAIL;
}
