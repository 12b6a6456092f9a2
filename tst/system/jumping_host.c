// Plays a host whose signal handler leaves by longjmp, as cysignals does.

#include <malloc.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>

void * GAP_ValueGlobalVariable(const char * name);
void * GAP_CallFunc3Args(void * function, void * a, void * b, void * c);

static sigjmp_buf Start;

static void Jump(int number)
{
    siglongjmp(Start, number);
}

size_t bytes_in_use(void)
{
    return mallinfo2().uordblks + mallinfo2().hblkhd;
}

// Calls kernel(name, request, progress), all global variables of GAP, with an
// alarm every `tick` microseconds, or if that is 0 with one after a second.
// Returns the signal that ended the call, or 0.
int call_with_alarm(int tick)
{
    struct sigaction usual, jumping = { .sa_handler = Jump };
    sigaction(SIGALRM, &jumping, &usual);
    const int number = sigsetjmp(Start, 1);
    if (number == 0) {
        const struct itimerval timer = { { 0, tick }, { tick == 0, tick } };
        setitimer(ITIMER_REAL, &timer, NULL);
        GAP_CallFunc3Args(GAP_ValueGlobalVariable("kernel"),
                          GAP_ValueGlobalVariable("name"),
                          GAP_ValueGlobalVariable("request"),
                          GAP_ValueGlobalVariable("progress"));
    }
    sigaction(SIGALRM, &(struct sigaction){ .sa_handler = SIG_IGN }, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){ 0 }, NULL);
    sigaction(SIGALRM, &usual, NULL);
    return number;
}
